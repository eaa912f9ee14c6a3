package parallel

import (
	"context"
	"sync/atomic"
)

// Budget is an amount of work that goroutines share. The work is counted, not timed, so whether it
// runs out is the same on every machine.
type Budget struct {
	left atomic.Int64
	stop func()
}

type budgetKey struct{}

// WithBudget returns a context that is cancelled, with the given cause, once more than limit is spent.
func WithBudget(ctx context.Context, limit int64, cause error) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(ctx)
	b := &Budget{stop: func() { cancel(cause) }}
	b.left.Store(limit)
	return context.WithValue(ctx, budgetKey{}, b), func() { cancel(nil) }
}

// BudgetOf returns the context's budget. It is nil, and has no limit, if there is none.
func BudgetOf(ctx context.Context) *Budget {
	b, _ := ctx.Value(budgetKey{}).(*Budget)
	return b
}

// Spend counts work that was done.
func (b *Budget) Spend(work int) {
	if b != nil && b.left.Add(-int64(work)) < 0 {
		b.stop()
	}
}
