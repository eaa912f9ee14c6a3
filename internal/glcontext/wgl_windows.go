package glcontext

/*
#cgo LDFLAGS: -lopengl32 -lgdi32 -luser32
int stepshade_wgl_start(void);
*/
import "C"

import (
	"errors"
	"fmt"

	"github.com/go-gl/gl/v3.3-core/gl"
)

func makeCurrent() error {
	if C.stepshade_wgl_start() == 0 {
		return errors.New("no driver offers a 3.3 core context; install the GPU's driver or, with no GPU, put Mesa's opengl32.dll beside the program")
	}
	if err := gl.Init(); err != nil {
		return fmt.Errorf("the driver lacks %w", err)
	}
	return nil
}
