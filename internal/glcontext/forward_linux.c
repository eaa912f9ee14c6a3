// go-gl calls one function of libGL or, with its egl tag, of libEGL. That would make the library, and with
// libGL all of X11, a condition for starting the program at all. With private forwarders the linker drops that need.

#include <dlfcn.h>
#include <stddef.h>

#define PRIVATE __attribute__((weak, visibility("hidden")))

static void *forward(const char *file, const char *function, const char *name) {
	void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
	void *(*real)(const char *) = library ? dlsym(library, function) : NULL;
	return real ? real(name) : NULL;
}

PRIVATE void *glXGetProcAddress(const char *name) { return forward("libGL.so.1", "glXGetProcAddress", name); }

PRIVATE void *eglGetProcAddress(const char *name) { return forward("libEGL.so.1", "eglGetProcAddress", name); }
