// Release builds an archive for each platform, one of the site, and a list of their checksums.
// The site needs Node.js with npm. Run it from the repository's root.
//
//	go run ./internal/dev/release -version v1.0.0
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const allPlatforms = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

// site is the one target that is no platform.
const site = "site"

// shipped matches the files that go beside the binary.
var shipped = regexp.MustCompile(`^(README\.md|LICENSE.*|docs/.*\.(md|svg|png)|examples/.*\.(diq|ipynb))$`)

func main() {
	version := flag.String("version", "", "the release's name, such as v1.0.0")
	out := flag.String("out", "dist", "the `folder` for the archives")
	platforms := flag.String("platforms", allPlatforms, "the platforms, with commas between")
	withSite := flag.Bool("site", true, "make the site's archive too")
	flag.Parse()
	targets := strings.Fields(strings.ReplaceAll(*platforms, ",", " "))
	if *withSite {
		targets = append(targets, site)
	}
	if err := release(".", *out, *version, targets); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(root, out, version string, targets []string) error {
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(version) {
		return errors.New("name the release with -version, such as -version v1.0.0")
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		name, data, err := archive(root, version, target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), data, 0o644); err != nil {
			return err
		}
		fmt.Println(filepath.Join(out, name))
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, 0o644)
}

// archive returns the file name and the contents of one target's archive, which
// unpacks to a single folder.
func archive(root, version, target string) (name string, data []byte, err error) {
	stage, err := os.MkdirTemp("", "diq-release-")
	if err != nil {
		return "", nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()
	name = strings.Join([]string{"diq", version, strings.ReplaceAll(target, "/", "-")}, "-")
	if err := build(root, version, target, filepath.Join(stage, name)); err != nil {
		return "", nil, err
	}
	pack, extension := packTar, ".tar.gz"
	if target == site || strings.HasPrefix(target, "windows/") {
		pack, extension = packZip, ".zip"
	}
	var packed bytes.Buffer
	err = pack(&packed, os.DirFS(stage))
	return name + extension, packed.Bytes(), err
}

// build fills a target's folder.
func build(root, version, target, folder string) error {
	if target == site {
		return runGo(root, nil, "run", "./internal/dev/site", "-version", version, "-out", folder)
	}
	goos, goarch, _ := strings.Cut(target, "/")
	env := []string{"CGO_ENABLED=0", "GOOS=" + goos, "GOARCH=" + goarch}
	if err := runGo(root, env, "build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", folder+string(filepath.Separator), "."); err != nil {
		return err
	}
	return copyShipped(os.DirFS(root), folder)
}

func runGo(root string, env []string, args ...string) error {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = root, append(os.Environ(), env...)
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
}

func copyShipped(tree fs.FS, folder string) error {
	return fs.WalkDir(tree, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !shipped.MatchString(path) {
			return err
		}
		data, err := fs.ReadFile(tree, path)
		if err != nil {
			return err
		}
		target := filepath.Join(folder, path)
		return errors.Join(os.MkdirAll(filepath.Dir(target), 0o755), os.WriteFile(target, data, 0o644))
	})
}

func packTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
