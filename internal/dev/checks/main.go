// Checks takes out each check that a proof rests on, one at a time, and expects a test
// to fail without it. The checks are listed in the .txt files beside this one.
//
// It changes no file. Each list's package is compiled once, from an overlay in which
// all its checks are behind a switch, and its tests then run once for each check.
package main

import (
	"context"
	"embed"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"time"
)

//go:embed *.txt
var lists embed.FS

func main() {
	only := flag.String("only", "", "take out only the checks that match this `regexp`")
	flag.Parse()
	if err := run(*only); err != nil {
		fmt.Fprintln(os.Stderr, "checks:", err)
		os.Exit(1)
	}
}

func run(only string) (err error) {
	wanted, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	groups, err := readLists(lists)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "diq-checks-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	total, survivors := 0, 0
	for _, g := range groups {
		g.checks = slices.DeleteFunc(g.checks, func(c check) bool { return !wanted.MatchString(g.folder + " " + c.String()) })
		left, err := g.survivors(scratch)
		if err != nil {
			return err
		}
		for _, c := range left {
			fmt.Printf("no test fails without %s in %s\n", c, g.folder)
		}
		total, survivors = total+len(g.checks), survivors+len(left)
	}
	fmt.Printf("%d passed, %d failed\n", total-survivors, survivors)
	if survivors > 0 || total == 0 {
		return errors.New("each check needs a test")
	}
	return nil
}

// survivors returns the checks without which the group's tests still pass.
func (g group) survivors(scratch string) ([]check, error) {
	if len(g.checks) == 0 {
		return nil, nil
	}
	overlay, err := g.overlay(scratch)
	if err != nil {
		return nil, err
	}
	binary := filepath.Join(scratch, "tests.exe")
	if out, err := exec.Command("go", "test", "-c", "-vet=off", "-overlay", overlay, "-o", binary, "./"+g.tests).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("compiling %s: %w\n%s", g.tests, err, out)
	}
	start := time.Now()
	if out, err := g.test(binary, -1, 10*time.Minute); err != nil {
		return nil, fmt.Errorf("the tests of %s fail with all checks in place: %w\n%s", g.tests, err, out)
	}
	// A test that no longer ends has failed too.
	limit := 5*time.Since(start) + 5*time.Second
	passed, cores := make([]bool, len(g.checks)), make(chan struct{}, runtime.NumCPU())
	var all sync.WaitGroup
	for i := range g.checks {
		cores <- struct{}{}
		all.Go(func() {
			_, err := g.test(binary, i, limit)
			passed[i] = err == nil
			<-cores
		})
	}
	all.Wait()
	var left []check
	for i, c := range g.checks {
		if passed[i] {
			left = append(left, c)
		}
	}
	return left, nil
}

// test runs the group's tests without the check of that number.
func (g group) test(binary string, without int, limit time.Duration) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, binary, "-test.failfast", "-test.run", g.pattern)
	cmd.Dir, cmd.Env = g.tests, append(os.Environ(), switchName+"="+strconv.Itoa(without))
	return cmd.CombinedOutput()
}
