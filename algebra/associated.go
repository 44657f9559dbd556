package algebra

import (
	"context"
	"errors"

	"diq/algebra/internal/task"
)

// AssTest reports whether all primes of the proper radical ideal J are associated with I.
func (I *Ideal) AssTest(ctx context.Context, J *Ideal) (bool, error) {
	return run(ctx, func(t *task.Task) bool {
		if I.peer(J).IsUnit(t) {
			task.Fail(errors.New("the second ideal must be proper, and it is the whole ring"))
		}
		return I.ideal.Associated(t, J.ideal)
	})
}
