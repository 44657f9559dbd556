package memory

import (
	"testing"
	"testing/fstest"
)

func TestSizes(t *testing.T) {
	for text, want := range map[string]Size{
		"500M": 500 << 20, "1.5gb": 3 << 29, "2GiB": 2 << 30, "65536k": 64 << 20, "200": 200 << 20, "100000000": 1e8,
		"": 0, "much": 0, "-1G": 0, "0": 0, "1K": 0, "4GG": 0, "NaN": 0, "1e30G": 0,
	} {
		var got Size
		if err := got.Set(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q: got %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestContainerLimit(t *testing.T) {
	for want, files := range map[Size]map[string]string{
		unlimited: {},
		300:       {"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "max\n", "sys/fs/cgroup/a/memory.max": "300\n"},
		400:       {"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "400\n"},
		500:       {"proc/self/cgroup": "5:cpu:/\n4:memory:/box/1\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "500\n"},
	} {
		root := fstest.MapFS{}
		for name, text := range files {
			root[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := containerLimit(root); got != want {
			t.Errorf("%v: got %d, want %d", files, got, want)
		}
	}
}

func TestProcessLimit(t *testing.T) {
	const status = "VmPeak:\t 9 kB\nVmSize:\t 1048576 kB\nVmData:\t 51200 kB\n"
	for want, limits := range map[Size]string{
		unlimited:   "Max data size  unlimited  unlimited  bytes\nMax address space  unlimited  unlimited  bytes\n",
		7 + 480<<20: "Max data size  unlimited  unlimited  bytes\nMax address space  2147483648  unlimited  bytes\n",
		7 + 23<<20:  "Max data size  104857600  209715200  bytes\nMax address space  2147483648  unlimited  bytes\n",
	} {
		root := fstest.MapFS{"proc/self/limits": {Data: []byte(limits)}, "proc/self/status": {Data: []byte(status)}}
		if got := processLimit(root, 7); got != want {
			t.Errorf("%q: got %d, want %d", limits, got, want)
		}
	}
}

func TestTheHeapMayLeapPastTheMark(t *testing.T) {
	b := Budget{limit: 64 << 30}
	if b.markAhead(130 * megabyte); b.marked < 130*megabyte {
		t.Errorf("%v are marked", b.marked)
	}
}
