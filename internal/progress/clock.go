package progress

import (
	"iter"
	"time"
)

// Clock adds up the time of each stage of one file's way. The zero value is ready to use.
type Clock struct {
	stage Stage
	began time.Time
	spent [len(stages)]time.Duration
}

// Begin ends the stage that is running, if any is.
func (c *Clock) Begin(s Stage) {
	now := time.Now()
	if !c.began.IsZero() {
		c.spent[c.stage] += max(now.Sub(c.began), 1)
	}
	c.stage, c.began = s, now
}

// Stop yields the stages that were reached, in order, with their times.
func (c *Clock) Stop() iter.Seq2[Stage, time.Duration] {
	c.Begin(c.stage)
	return func(yield func(Stage, time.Duration) bool) {
		for stage, spent := range c.spent {
			if spent > 0 && !yield(Stage(stage), spent) {
				return
			}
		}
	}
}
