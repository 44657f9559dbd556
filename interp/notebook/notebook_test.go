package notebook

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// What needs Jupyter itself is in jupyter_test.py.

func TestAMessageIsTakenOnceAndOnlyAsItWasSigned(t *testing.T) {
	sender := &wire{key: []byte("key")}
	frames := sender.encode([][]byte{[]byte("client")}, "execute_request", nil, content(`{"code":"1"}`))
	for i := 1; i < len(frames); i++ {
		changed := slices.Clone(frames)
		changed[i] = append(slices.Clone(frames[i]), ' ')
		for _, wrong := range [][][]byte{changed, frames[:i]} {
			if _, err := sender.decode(wrong); err == nil {
				t.Errorf("%q was taken", wrong)
			}
		}
	}
	if r, err := sender.decode(frames); err != nil || r.kind != "execute_request" || string(r.content) != `{"code":"1"}` {
		t.Errorf("got %q and %v", r, err)
	}
	if _, err := sender.decode(frames); err == nil {
		t.Error("it was taken twice")
	}
}

func TestAConnectionFileMustSayWhereToListen(t *testing.T) {
	const whole = `{"transport": "tcp", "ip": "::1", "key": "k", "signature_scheme": "hmac-sha256",
		"shell_port": 1, "control_port": 2, "stdin_port": 3, "iopub_port": 4, "hb_port": 5}`
	read := func(text string) (connection, error) {
		path := filepath.Join(t.TempDir(), "connection.json")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return readConnection(path)
	}
	if c, err := read(whole); err != nil || c.endpoint(c.Control) != "tcp://[::1]:2" {
		t.Errorf("got %+v and %v", c, err)
	}
	for _, part := range []string{"tcp", "::1", "hb_port", "sha256", "}"} {
		if _, err := read(strings.Replace(whole, part, "", 1)); err == nil {
			t.Errorf("it was taken without %s", part)
		}
	}
}

func TestWhereJupyterLooks(t *testing.T) {
	for _, name := range []string{"HOME", "USERPROFILE"} {
		t.Setenv(name, "home")
	}
	for _, test := range []struct{ system, variable, want string }{
		{"linux", "", "home/.local/share/jupyter"}, {"linux", "XDG_DATA_HOME", "set/jupyter"}, {"linux", "JUPYTER_DATA_DIR", "set"},
		{"darwin", "XDG_DATA_HOME", "home/Library/Jupyter"}, {"windows", "APPDATA", "set/jupyter"}, {"windows", "JUPYTER_DATA_DIR", "set"},
	} {
		for _, name := range []string{"XDG_DATA_HOME", "JUPYTER_DATA_DIR", "APPDATA", "JUPYTER_PLATFORM_DIRS"} {
			t.Setenv(name, map[bool]string{true: "set"}[name == test.variable])
		}
		if got, err := dataFolder(test.system); err != nil || filepath.ToSlash(got) != test.want {
			t.Errorf("%+v: got %s and %v", test, got, err)
		}
	}
}
