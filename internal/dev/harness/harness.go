// Package harness builds diq and runs it and its peers as child processes, for the
// tests, the benchmark and the differential tester. The product does not use it.
package harness

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// Build compiles diq into dir and returns the binary's path. It works from any
// folder of the module.
func Build(ctx context.Context, dir string) (string, error) {
	binary := filepath.Join(dir, "diq")
	if runtime.GOOS == "windows" {
		binary += ".exe"
	}
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", binary, "diq").CombinedOutput(); err != nil {
		return "", fmt.Errorf("building diq: %w\n%s", err, out)
	}
	return binary, nil
}

// Binary returns the absolute path of the named diq binary, or if the name is empty
// builds one into dir.
func Binary(ctx context.Context, name, dir string) (string, error) {
	if name == "" {
		return Build(ctx, dir)
	}
	path, err := exec.LookPath(name)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

// A Job is a program and the script that it runs.
type Job struct {
	Args   []string // the program and its arguments
	Env    []string // added to the environment
	File   string   // the name that Args use for the script
	Script string
}

// Run runs the job in a new, empty folder. It hands each line of the standard output
// and error to read as it arrives, with the process's id; the line is valid during
// that call only. When ctx ends, the process and its children are killed.
func (j Job) Run(ctx context.Context, read func(line []byte, pid int)) (state *os.ProcessState, err error) {
	dir, err := os.MkdirTemp("", "diq-job-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := os.WriteFile(filepath.Join(dir, j.File), []byte(j.Script), 0o644); err != nil {
		return nil, err
	}
	cmd := exec.CommandContext(ctx, j.Args[0], j.Args[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), j.Env...)
	killChildrenToo(cmd)
	output, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	cmd.Stderr = cmd.Stdout
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	lines := bufio.NewScanner(output)
	lines.Buffer(make([]byte, 1<<16), math.MaxInt)
	for lines.Scan() {
		read(lines.Bytes(), cmd.Process.Pid)
	}
	err = cmd.Wait()
	return cmd.ProcessState, errors.Join(err, lines.Err())
}

// Singular returns the job that runs a Singular script.
func Singular(script string) Job {
	return Job{Args: []string{"Singular", "-q", "--no-rc", "job.sing"}, File: "job.sing", Script: script + "\nquit;\n"}
}

// Macaulay2 returns the job that runs a Macaulay2 script. Macaulay2 holds its output
// back, so the script gets a function `say` that prints a line at once.
func Macaulay2(script string) Job {
	const say = "printWidth = 0; say = line -> (stdio << line << endl << flush;);\n"
	return Job{Args: []string{"M2", "--script", "job.m2"}, File: "job.m2", Script: say + script}
}

// Diq returns the job that runs a script in the given diq binary.
func Diq(binary, script string, flags ...string) Job {
	args := append(append([]string{binary}, flags...), "job.diq")
	return Job{Args: args, File: "job.diq", Script: script}
}

// Installed reports whether the job's program can be found.
func (j Job) Installed() bool {
	_, err := exec.LookPath(j.Args[0])
	return err == nil
}
