// Package layering has only tests, which hold the module's imports to docs/architecture.md.
package layering
