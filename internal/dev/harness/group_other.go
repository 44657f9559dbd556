//go:build !unix

package harness

import "os/exec"

// killChildrenToo has nothing to do where there are no process groups.
func killChildrenToo(*exec.Cmd) {}
