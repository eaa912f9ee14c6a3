// Package pixeltest has only tests. Each writes STEP text, loads and draws it through the
// public packages, and compares pixels with values worked out from the standard's equations.
package pixeltest
