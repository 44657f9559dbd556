//go:build linux && !race

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"diq/internal/memory"
)

// TestMain lets the test's program stand in for the command, and then tell its peak of memory.
func TestMain(m *testing.M) {
	peakFile := os.Getenv("DIQ_TEST_PEAK")
	if peakFile == "" {
		os.Exit(m.Run())
	}
	memory.FitUlimit()
	code := run(os.Args[1:])
	status, _ := os.ReadFile("/proc/self/status")
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	_ = os.WriteFile(peakFile, []byte(peak), 0o600) // the test misses it otherwise
	os.Exit(code)
}

// shell runs a command line, in which diq is the command, and returns its output and diq's peak in megabytes.
func shell(t *testing.T, line string, files map[string]string) (output string, peak int) {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command("sh", "-c", `diq() { "$0" "$@"; }; `+line, self)
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "DIQ_TEST_PEAK=peak")
	out, _ := cmd.CombinedOutput() // the output tells how it ended
	text, _ := os.ReadFile(filepath.Join(folder, "peak"))
	if _, err := fmt.Sscan(string(text), &peak); err != nil {
		t.Fatalf("%s did not end in order:\n%.500s", line, out)
	}
	return string(out), peak >> 10
}

func TestOverrunsStayNearTheLimit(t *testing.T) {
	const limit = 48
	for _, script := range []string{
		`matrix m[3000][3000];`,
		`matrix m[600][600]; transpose(m);`,
		`matrix m[600][600]; matrix n = m; n[1,1] = x;`,
		`ideal I; I[9000000] = x;`,
		`insert(list(), 1, 9000000);`,
		`intvec v = 1..9000000;`,
		`intvec v = 1..4000000; v[v];`,
		`intvec v = 1..4000000; sort(v);`,
		`intvec v = 1..4000000; string(v);`,
		`intvec v = 1..4000000; save("out");`,
		`int a(1..500000);`,
		`string s = "a"; s[1,1000000000];`,
		`string s = "a"; while (1) { s = s+s; }`,
		`string s = "a"; s = s[1,30000000]; write(":w out", s, s, s);`,
		`string s = "a"; while (1) { s = string(s, s); }`,
		`list L = 1; while (1) { L = L+L; }`,
		`ideal I = x; while (1) { I = I, I; }`,
		`matrix m[600][600]; ideal I = m; I+I;`,
		`matrix m[600][600]; ring s = 0,x,lp; imap(r, m);`,
		`matrix m[450][450]; reduce(m, x);`,
		`matrix m[420][420]; radical(ideal(m));`,
		`read("large");`,
		`read("/dev/zero");`,
		`< "large";`,
	} {
		line := fmt.Sprintf("truncate -s 200M large; diq --memory %dM -e 'ring r = 0,x,dp; %s' >/dev/null", limit, script)
		if out, peak := shell(t, line, nil); !strings.Contains(out, "out of memory") || !strings.Contains(out, "hint: --memory") || peak > limit*3/2 {
			t.Errorf("%s peaks at %d MB, and says\n%s", script, peak, out)
		}
	}
}

func TestLargeInputsFit(t *testing.T) {
	var terms []string
	for i := range 50_000 {
		terms = append(terms, fmt.Sprintf("%d*x^%d*y(1)^%d", i+1, i%300, i/300))
	}
	const ring = "ring r = 0,(x,y(1)),dp;"
	for script, want := range map[string]string{
		ring + "poly f = " + strings.Join(terms, "-") + "; size(f), subst(f,x,1,y(1),1);":  "50000 -1250024998\n",
		ring + "ideal I = " + strings.Join(terms, ",") + ", ideal(x,0); ncols(I), I[302];": "50002 302*x*y(1)\n",
		`string s = ""` + strings.Repeat(`+"ab"`, 50_000) + "; size(s);":                   "100000\n",
		`size(read("text"));`: "35000000\n",
	} {
		line := "yes | head -c 35000000 >text; diq --memory 48M <script"
		if out, _ := shell(t, line, map[string]string{"script": script}); out != want {
			t.Errorf("%.60s: got %.300q", script, out)
		}
	}
}

func TestUlimitIsObeyed(t *testing.T) {
	for line, want := range map[string]string{
		`ulimit -v 2100000; diq -e 'string s = "a"; s = s[1,1000000000];'`:                               "hint: ulimit",
		`ulimit -v 2100000; diq -e 'list L; string s = "a"; while (1) { L[size(L)+1] = s[1,2000000]; }'`: "out of memory: this needs",
		`ulimit -d 200000; diq --memory 4G -e 'string s = "a"; while (1) { s = s+s; }'`:                  "out of memory: this needs",
	} {
		if out, _ := shell(t, line, nil); !strings.Contains(out, want) {
			t.Errorf("%s: got\n%s", line, out)
		}
	}
}

func TestWaitsObeyTheTimeout(t *testing.T) {
	for _, arguments := range []string{`-e 'read("pipe");'`, `-e 'write("pipe", 1);'`, `-e '< "pipe";'`, "pipe", "<>pipe"} {
		if out, _ := shell(t, "mkfifo pipe; diq --timeout 30ms "+arguments, nil); !strings.Contains(out, "the time limit of 30ms is up") {
			t.Errorf("%s: got %s", arguments, out)
		}
	}
}

func TestWritesToTheStandardStreamsKeepTheirOrder(t *testing.T) {
	const script = `1; write(":w /dev/stdout", 2); 3; write("/dev/fd/1", 4); write(":w out", 5); write(":w /dev/stderr", 7); write(":w /dev/stderr", 8); 6;`
	if out, _ := shell(t, "diq -e '"+script+"' >out 2>err; cat out err", nil); out != "1\n2\n3\n4\n5\n6\n7\n8\n" {
		t.Errorf("got %q", out)
	}
}
