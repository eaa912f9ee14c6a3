//go:build !unix

package input

import "math"

func systemGrants(size int64) bool { return size <= math.MaxInt }
