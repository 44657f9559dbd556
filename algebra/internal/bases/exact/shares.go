package exact

import (
	"math/big"
	"sync"
	"time"

	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/task"
)

// shares is the rows of some jobs that are known to reduce to 0, as a checkpoint keeps
// them. Their shelf is named by the whole claim, the matrices with each coefficient,
// so they hold wherever they are found. A nil *shares knows none.
type shares struct {
	shelf *checkpoint.Shelf
	first []int // the number of each job's first row

	lock           sync.Mutex
	rows           *big.Int // a bit for each
	fresh          bool
	began, written time.Time
}

const sharesFile = checkpoint.Lasting + "rows"

func (p *Prover) shares(t *task.Task, jobs []Job) *shares {
	if t.Checkpoint == nil {
		return nil
	}
	s := &shares{began: time.Now()}
	s.shelf = t.Checkpoint.Shelf(s.began, func(c *checkpoint.Codec) { p.describe(t, c, jobs) })
	if !s.shelf.Read(sharesFile, s.code) || s.rows == nil {
		s.rows = new(big.Int)
	}
	count := 0
	for _, j := range jobs {
		s.first, count = append(s.first, count), count+len(j.Matrix.Rows)
	}
	return s
}

func (p *Prover) describe(t *task.Task, c *checkpoint.Codec, jobs []Job) {
	c.Text("rows reduce to 0")
	p.Field.Code(c)
	described := make([]bool, len(p.polys))
	checkpoint.List(c, &jobs, func(j *Job) {
		checkpoint.Int(c, &j.Base)
		j.Matrix.Code(c)
		j.Matrix.Uses(func(f int32) {
			if t.Check(); !described[j.Base+f] {
				described[j.Base+f] = true
				p.polys[j.Base+f].Code(c)
			}
		})
	})
}

func (s *shares) code(c *checkpoint.Codec) { c.Big(&s.rows) }

func (s *shares) has(j *job, row int) bool {
	if s == nil {
		return false
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	return s.rows.Bit(s.first[j.number]+row) == 1
}

// add takes in a row. The file is rewritten often enough that a kill loses about a hundredth of the work.
func (s *shares) add(j *job, row int) {
	if s == nil {
		return
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	s.rows.SetBit(s.rows, s.first[j.number]+row, 1)
	if s.fresh = true; time.Since(s.written) > max(100*time.Millisecond, time.Since(s.began)/100) {
		s.keep()
	}
}

func (s *shares) keep() {
	if s != nil && s.fresh && s.shelf.Due() {
		s.shelf.Write(sharesFile, s.code)
		s.fresh, s.written = false, time.Now()
	}
}
