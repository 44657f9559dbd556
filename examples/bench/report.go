package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// A sheet is a table with its measurements: for each row, a result for each system.
// The first system is the subject.
type sheet struct {
	table
	systems []system
	results [][]result
}

// report measures and prints the tables. It fails if answers differ or diq fails.
func (b *bench) report(ctx context.Context, out io.Writer, tables []table) error {
	if _, err := io.WriteString(out, b.heading()+"Times are in seconds; > marks a run that was stopped.\n"); err != nil {
		return err
	}
	var faults []error
	for _, t := range tables {
		s := sheet{table: t, systems: b.systemsOf(t)}
		for _, p := range t.rows {
			s.results = append(s.results, b.measureRow(ctx, p, s.systems))
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		if _, err := io.WriteString(out, s.markdown()); err != nil {
			return err
		}
		faults = append(faults, s.faults(b.progress)...)
	}
	return errors.Join(faults...)
}

func (b *bench) heading() string {
	return fmt.Sprintf("%s, %d cores, %s %s/%s, cap %v.\n", processor(), runtime.NumCPU(), runtime.Version(), runtime.GOOS, runtime.GOARCH, b.limit)
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.HasPrefix(key, "model name") {
			return strings.TrimSpace(value)
		}
	}
	return "Unnamed processor"
}

// systemsOf leaves out the peers that are not chosen or not installed.
func (b *bench) systemsOf(t table) []system {
	systems := []system{t.subject}
	for _, s := range t.others {
		job, _ := s.job(request{problem: t.rows[0], diq: b.binary})
		switch {
		case s.peer != "" && !slices.Contains(b.peers, s.peer):
		case !job.Installed():
			_, _ = fmt.Fprintf(b.progress, "%s is left out: %s is not on the PATH\n", s.name, job.Args[0])
		default:
			systems = append(systems, s)
		}
	}
	return systems
}

// faults returns what is wrong with diq's runs, and logs the failures of the peers.
func (s sheet) faults(log io.Writer) []error {
	var faults []error
	for i, row := range s.results {
		for j, r := range row {
			where := s.rows[i].name + ": " + s.systems[j].name
			switch {
			case r.err != nil && s.systems[j].peer == "":
				faults = append(faults, fmt.Errorf("%s failed: %w", where, r.err))
			case r.err != nil:
				_, _ = fmt.Fprintf(log, "%s failed: %v\n", where, r.err)
			case bothAnswered(row[0], r) && !row[0].answer.agrees(r.answer):
				faults = append(faults, fmt.Errorf("%s has another answer than %s, with %d polynomials against %d",
					where, s.subject.name, r.answer.polys, row[0].answer.polys))
			}
		}
	}
	return faults
}

func bothAnswered(a, b result) bool { return a.answer != nil && b.answer != nil }

// A rival is what the subject is held against in each row.
type rival struct {
	name string
	pick func(row []result) result
}

// rivals returns the other systems, and last the best peer of each row if there are several.
func (s sheet) rivals() []rival {
	var rivals []rival
	var peers []int
	for i, other := range s.systems[1:] {
		rivals = append(rivals, rival{other.name, func(row []result) result { return row[i+1] }})
		if other.peer != "" {
			peers = append(peers, i+1)
		}
	}
	if len(peers) < 2 {
		return rivals
	}
	return append(rivals, rival{"best peer", func(row []result) (best result) {
		for _, i := range peers {
			if r := row[i]; r.timed() && (!best.timed() || r.time < best.time || r.time == best.time && !r.stopped) {
				best = r
			}
		}
		return best
	}})
}

func (s sheet) markdown() string {
	rivals := s.rivals()
	head := []string{"row"}
	for _, system := range s.systems {
		head = append(head, system.name)
	}
	head = append(head, "MB")
	if len(rivals) > 0 {
		name := rivals[len(rivals)-1].name
		head = append(head, name+" MB", name+" ÷ "+s.subject.name)
	}
	lines := [][]string{append(head, "answer's size", "check")}
	for i, row := range s.results {
		cells := []string{"`" + s.rows[i].name + "`"}
		for _, r := range row {
			cells = append(cells, r.seconds())
		}
		cells = append(cells, row[0].megabytes())
		if len(rivals) > 0 {
			last := rivals[len(rivals)-1].pick(row)
			cells = append(cells, last.megabytes(), ratio(last, row[0]))
		}
		lines = append(lines, append(cells, row[0].size(), verdict(row)))
	}
	text := fmt.Sprintf("\n### %s\n\n%s", s.title, grid(lines))
	if len(rivals) > 0 {
		text += "\n" + s.summary(rivals)
	}
	return text
}

// summary gives the geometric means. A stopped run counts as the time that it was given.
func (s sheet) summary(rivals []rival) string {
	lines := [][]string{{"time ÷ " + s.subject.name + "'s", "rows", "with a run stopped", "geometric mean", "least", "most", "memory, geometric mean"}}
	for _, rival := range rivals {
		var times, memories []float64
		stopped := 0
		for _, row := range s.results {
			own, other := row[0], rival.pick(row)
			if !own.timed() || !other.timed() || other.time < s.floor {
				continue
			}
			times = append(times, other.time.Seconds()/own.time.Seconds())
			if own.stopped || other.stopped {
				stopped++
			}
			if own.memory > 0 && other.memory > 0 {
				memories = append(memories, float64(other.memory)/float64(own.memory))
			}
		}
		if len(times) > 0 {
			lines = append(lines, []string{rival.name, strconv.Itoa(len(times)), strconv.Itoa(stopped), geometricMean(times),
				figure(slices.Min(times)), figure(slices.Max(times)), geometricMean(memories)})
		}
	}
	if s.floor > 0 {
		lines[0][1] = fmt.Sprint("rows over ", s.floor)
	}
	return grid(lines)
}

const absent = "–"

func geometricMean(xs []float64) string {
	if len(xs) == 0 {
		return absent
	}
	var total float64
	for _, x := range xs {
		total += math.Log(x)
	}
	return figure(math.Exp(total / float64(len(xs))))
}

// figure rounds to three digits, without an exponent.
func figure(x float64) string {
	return strconv.FormatFloat(x, 'f', max(0, 2-int(math.Floor(math.Log10(x)))), 64)
}

func (r result) seconds() string {
	switch {
	case r.err != nil:
		return "failed"
	case r.time == 0:
		return absent
	case r.stopped:
		return ">" + figure(r.time.Seconds())
	}
	return figure(r.time.Seconds())
}

func (r result) megabytes() string {
	if r.memory == 0 {
		return absent
	}
	return fmt.Sprintf("%.0f", float64(r.memory)/1e6)
}

func (r result) size() string {
	switch {
	case r.answer == nil:
		return absent
	case r.answer.bytes < 1e6:
		return figure(float64(r.answer.bytes)/1e3) + " kB"
	}
	return figure(float64(r.answer.bytes)/1e6) + " MB"
}

func ratio(other, own result) string {
	if !other.timed() || !own.timed() || other.stopped && own.stopped {
		return absent
	}
	text := figure(other.time.Seconds() / own.time.Seconds())
	switch {
	case other.stopped:
		return ">" + text
	case own.stopped:
		return "<" + text
	}
	return text
}

// verdict says how many of the other answers were held against the subject's.
func verdict(row []result) string {
	agreeing := 0
	for _, r := range row[1:] {
		if bothAnswered(row[0], r) {
			if !row[0].answer.agrees(r.answer) {
				return "**answers differ**"
			}
			agreeing++
		}
	}
	if agreeing == 0 {
		return absent
	}
	return fmt.Sprint("same as ", agreeing)
}

// grid writes a Markdown table whose columns after the first are figures.
func grid(lines [][]string) string {
	var text strings.Builder
	for i, cells := range lines {
		text.WriteString("| " + strings.Join(cells, " | ") + " |\n")
		if i == 0 {
			text.WriteString("|---|" + strings.Repeat("--:|", len(cells)-1) + "\n")
		}
	}
	return text.String()
}
