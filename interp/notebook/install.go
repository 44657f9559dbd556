package notebook

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// Install registers a kernel with the user's Jupyter, and returns its folder. Jupyter
// will run the command with the name of a connection file as one more argument.
func Install(command []string) (folder string, err error) {
	data, err := dataFolder(runtime.GOOS)
	if err != nil {
		return "", err
	}
	spec, err := json.MarshalIndent(struct {
		Command   []string `json:"argv"`
		Name      string   `json:"display_name"`
		Language  string   `json:"language"`
		Interrupt string   `json:"interrupt_mode"` // Windows has no signal for it
	}{append(slices.Clip(command), "{connection_file}"), "diq", "diq", "message"}, "", "  ")
	if err != nil {
		return "", err
	}
	folder = filepath.Join(data, "kernels", "diq")
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return "", err
	}
	return folder, os.WriteFile(filepath.Join(folder, "kernel.json"), append(spec, '\n'), 0o644)
}

// dataFolder is what `jupyter --data-dir` prints.
func dataFolder(system string) (string, error) {
	if folder := os.Getenv("JUPYTER_DATA_DIR"); folder != "" {
		return folder, nil
	}
	platform := !slices.Contains([]string{"", "no", "n", "false", "off", "0", "0.0"}, strings.ToLower(os.Getenv("JUPYTER_PLATFORM_DIRS")))
	variable, underHome := "XDG_DATA_HOME", ".local/share/jupyter"
	switch {
	case system == "darwin" && platform:
		variable, underHome = "", "Library/Application Support/Jupyter"
	case system == "darwin":
		variable, underHome = "", "Library/Jupyter"
	case system == "windows" && platform:
		variable, underHome = "LOCALAPPDATA", ".jupyter/data"
	case system == "windows":
		variable, underHome = "APPDATA", ".jupyter/data"
	}
	if folder := os.Getenv(variable); folder != "" {
		return filepath.Join(folder, "jupyter"), nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, underHome), err
}
