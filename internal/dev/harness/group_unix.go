//go:build unix

package harness

import (
	"os/exec"
	"syscall"
)

// killChildrenToo gives cmd a process group, since Singular's modular procedures fork.
func killChildrenToo(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
