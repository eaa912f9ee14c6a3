package glcontext

/*
#cgo LDFLAGS: -ldl
#include <stdlib.h>
#include "egl_linux.h"
*/
import "C"

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"unsafe"

	"github.com/go-gl/gl/v3.3-core/gl"
)

const installHint = "on Debian or Ubuntu, run: sudo apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri"

func makeCurrent() error {
	var softwareOnly C.int
	if set, _ := strconv.ParseBool(os.Getenv("LIBGL_ALWAYS_SOFTWARE")); set {
		softwareOnly = 1
	}
	switch C.stepshade_egl_start(softwareOnly) {
	case C.STEPSHADE_EGL_NO_LIBRARY:
		return errors.New("libEGL.so.1 is not installed; " + installHint)
	case C.STEPSHADE_EGL_NO_DRIVER:
		return errors.New("EGL found no driver; " + installHint)
	case C.STEPSHADE_EGL_NO_CONTEXT:
		return errors.New("no EGL driver offers a 3.3 core context; for one in software, " + installHint)
	}
	if err := gl.InitWithProcAddrFunc(procAddress); err != nil {
		return fmt.Errorf("the driver lacks %w", err)
	}
	return nil
}

// PoolMemory suits the C allocator to a software driver on the calling thread. Some of that is for the whole process.
func PoolMemory() { C.stepshade_pool_memory() }

func procAddress(name string) unsafe.Pointer {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	return C.stepshade_egl_proc(text)
}
