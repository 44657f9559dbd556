// Site builds the static site that runs diq in a browser. It needs Node.js with npm. Run it from the repository's root.
//
//	go run ./internal/dev/site
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const browser = "./interp/browser"

func main() {
	out := flag.String("out", "dist/site", "the site's `folder`")
	version := flag.String("version", "(devel)", "the release's name, which the page shows")
	flag.Parse()
	if err := build(*out, *version); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
	fmt.Println(*out)
}

func build(out, version string) (err error) {
	if out, err = filepath.Abs(out); err != nil {
		return err
	}
	generated, err := os.MkdirTemp("", "diq-site-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(generated)) }()
	if _, err := run(".", "go", "build", "-trimpath", "-ldflags=-s -w", "-o", filepath.Join(generated, "engine.wasm"), browser); err != nil {
		return err
	}
	for name, generate := range map[string]func() ([]byte, error){
		"wasm_exec.js": glue,
		"shelf.json":   func() ([]byte, error) { return shelf(version) },
		"licences.txt": licences,
	} {
		data, err := generate()
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(generated, name), data, 0o644); err != nil {
			return err
		}
	}
	if _, err := run(browser, "npm", "ci", "--ignore-scripts", "--prefer-offline"); err != nil {
		return err
	}
	earlier, _ := filepath.Glob(filepath.Join(out, "assets-"+strings.Repeat("[0-9a-f]", 12))) // at worst they stay
	for _, folder := range earlier {
		if err := os.RemoveAll(folder); err != nil {
			return err
		}
	}
	_, err = run(browser, "node", "bundle.js", generated, out)
	return err
}

// run returns what a command prints. Go's commands build for the browser.
func run(folder string, command ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Env, cmd.Stderr = folder, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &complaints)
	}
	return strings.TrimSpace(string(output)), nil
}

// glue returns the script that starts a Go program, which belongs to the compiler's version.
func glue() ([]byte, error) {
	root, err := run(".", "go", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(root, "lib/wasm/wasm_exec.js"))
}

// licences returns those of the modules in the engine. Go's own is the same as that of golang.org/x, which are among them.
func licences() (all []byte, err error) {
	list, err := run(".", "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", browser)
	if err != nil {
		return nil, err
	}
	for _, module := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		name, folder, _ := strings.Cut(module, "\t")
		for _, file := range []string{"LICENSE", "COPYING"} {
			if text, err := os.ReadFile(filepath.Join(folder, file)); err == nil && folder != "" {
				all = fmt.Appendf(all, "%s\n\n%s\n\n", name, text)
			}
		}
	}
	return all, nil
}
