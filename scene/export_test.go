package scene

// WithWork shrinks the meshing budget, so that a test reaches it quickly.
func WithWork(work int64) Option { return func(s *settings) { s.work = work } }
