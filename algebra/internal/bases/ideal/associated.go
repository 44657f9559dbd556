package ideal

import (
	"diq/algebra/internal/event"
	"diq/algebra/internal/task"
)

// Associated reports whether all primes of J are associated with I. The caller
// has shown that J is proper and radical.
//
// They are if and only if I:(I:J) lies in J. The driver's vote on that quotient
// picks between the paper's two tests. Where most primes say yes, the final test
// needs only elements of I:J, as in its Algorithm 2. Where they say no, it shows
// that the candidate lies in I:(I:J), as in Algorithm 3, and here that it leaves J.
func (I *Ideal) Associated(t *task.Task, J *Ideal) bool {
	I, J = I.Graded(t), J.Graded(t)
	if !t.Test("I lies in J", J.Contains(t, I)) && !t.Steps {
		return false
	}
	K := I.DoubleQuotient(t, J)
	if t.Steps {
		explainAssociated(t.Quiet(), I, J, K)
	}
	return t.Test("I:(I:J) lies in J", J.Contains(t, K))
}

// explainAssociated reports the two quotients, and an element of K outside J if there is one.
func explainAssociated(t *task.Task, I, J, K *Ideal) {
	r, silent := I.Ring, t.With(func(o *task.Options) { o.Observer = nil })
	t.Emit(event.Found{Name: "I:J", Value: r.Show(I.Quotient(silent, J).Gens...)})
	t.Emit(event.Found{Name: "I:(I:J)", Value: r.Show(K.Gens...)})
	for i, rest := range J.Reduce(silent, K.Gens...) {
		if !rest.IsZero() {
			t.Emit(event.Found{Name: "witness: in I:(I:J) and not in J", Value: r.Show(K.Gens[i])})
			return
		}
	}
	H := I.Quotient(silent, J).Gens
	for _, h := range H {
		if J.Contains(silent, I.Quotient(silent, New(r, h))) {
			t.Emit(event.Found{Name: "witness: h with I:h = J", Value: r.Show(h)})
			return
		}
	}
	t.Emit(event.Found{Name: "witness: H with I:H = J", Value: r.Show(newOver(t, r, I.Basis(silent)).beyond(H)...)})
}
