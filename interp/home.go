package interp

import (
	"os"
	"path/filepath"
)

// atHome puts the user's home folder for a leading ~/, as a shell does.
func atHome(path string) string {
	if len(path) < 2 || path[0] != '~' || !os.IsPathSeparator(path[1]) {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return path
	}
	return filepath.Join(home, path[2:])
}
