package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"diq/interp"
	"diq/interp/notebook"
)

// jupyter is the flags that make diq a kernel.
type jupyter struct {
	install    bool
	connection string
}

const jupyterUsage = `
For Jupyter:

  --install-kernel  register diq as your kernel, with the other flags given
  --kernel FILE     be the kernel of a connection file; Jupyter runs this
`

func (j *jupyter) declare(flags *flag.FlagSet) {
	flags.BoolVar(&j.install, "install-kernel", false, "")
	flags.StringVar(&j.connection, "kernel", "", "")
}

func (j *jupyter) check(scripted bool) error {
	if serves := j.connection != ""; j.install && serves || scripted && (j.install || serves) {
		return errors.New("--install-kernel and --kernel go neither with scripts or -i, nor with each other")
	}
	return nil
}

// installKernel hands the other flags on to each kernel, and returns the exit status.
func installKernel(words []string) int {
	flags := slices.DeleteFunc(slices.Clone(words), func(word string) bool {
		return word == "--" || strings.HasPrefix(strings.TrimLeft(word, "-"), "install-kernel")
	})
	var folder string
	self, err := os.Executable()
	if err == nil {
		folder, err = notebook.Install(slices.Concat([]string{self}, flags, []string{"--kernel"}))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "diq: cannot install the kernel:", err)
		return failed
	}
	fmt.Printf("Installed the kernel diq in %s.\nIt runs %s, so install it again if that moves.\n", folder, self)
	return 0
}

// serveJupyter reports its error.
func (args *arguments) serveJupyter(in *interp.Interpreter) error {
	err := notebook.Serve(in, args.jupyter.connection, strings.TrimPrefix(title(), "diq "), int64(args.memory), args.timeout)
	if err != nil {
		fmt.Fprintln(os.Stderr, "diq:", err)
	}
	return err
}
