// Gensample writes the embedded samples into the current folder. Their lengths are millimetres.
package main

import (
	"log"
	"os"
)

func main() {
	for name, text := range map[string][]byte{"sample.step": countershaft(), "presentation.step": presentation()} {
		if err := os.WriteFile(name, text, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
