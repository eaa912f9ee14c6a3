package memory

import (
	"os"
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

func preferHugePages(buffer []byte) {
	if len(buffer) >= 2*hugePage {
		toPage := -int(uintptr(unsafe.Pointer(&buffer[0]))) & (os.Getpagesize() - 1)
		_ = syscall.Madvise(buffer[toPage:], syscall.MADV_HUGEPAGE) // it is only advice
	}
}
