package glcontext

/*
#cgo CFLAGS: -DGL_SILENCE_DEPRECATION
#cgo LDFLAGS: -framework OpenGL
#include <OpenGL/OpenGL.h>

// CGL needs neither a window nor the main thread, which a library does not own.
// Returns NULL, or what went wrong.
static const char *start(void) {
	// The 3.2 profile stands for the newest core version, which is 3.3 or 4.1. A GPU is preferred but not required.
	const CGLPixelFormatAttribute want[] = {
		kCGLPFAOpenGLProfile, (CGLPixelFormatAttribute)kCGLOGLPVersion_3_2_Core,
		kCGLPFAAllowOfflineRenderers, (CGLPixelFormatAttribute)0};
	CGLPixelFormatObj format = 0;
	GLint screens = 0;
	CGLError failure = CGLChoosePixelFormat(want, &format, &screens);
	if (failure != kCGLNoError) return CGLErrorString(failure);
	if (!format) return "no renderer has a core profile";
	CGLContextObj context = 0;
	failure = CGLCreateContext(format, 0, &context);
	CGLDestroyPixelFormat(format);
	if (failure == kCGLNoError) failure = CGLSetCurrentContext(context);
	return failure == kCGLNoError ? 0 : CGLErrorString(failure);
}
*/
import "C"

import (
	"fmt"

	"github.com/go-gl/gl/v3.3-core/gl"
)

func makeCurrent() error {
	if failure := C.start(); failure != nil {
		return fmt.Errorf("macOS gave no context: %s", C.GoString(failure))
	}
	if err := gl.Init(); err != nil {
		return fmt.Errorf("the driver lacks %w", err)
	}
	return nil
}
