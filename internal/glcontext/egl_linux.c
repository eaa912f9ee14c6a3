// libEGL is opened at run time, so that its absence is an error we can explain and the
// commands that draw nothing work without it.

#include <dlfcn.h>
#include <string.h>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "egl_linux.h"

enum { MAX_DEVICES = 32 };

static PFNEGLGETPROCADDRESSPROC get_proc;

// EGL 1.5 gives core functions by name as well as extensions.
#define LOAD(type, name) type name = (type)get_proc(#name)

static int has(const char *list, const char *extension) { return list && strstr(list, extension); }

// Tries one display, and returns how far it got.
static int start_on(EGLenum platform, void *native) {
	LOAD(PFNEGLGETPLATFORMDISPLAYEXTPROC, eglGetPlatformDisplayEXT);
	LOAD(PFNEGLINITIALIZEPROC, eglInitialize);
	LOAD(PFNEGLBINDAPIPROC, eglBindAPI);
	LOAD(PFNEGLCHOOSECONFIGPROC, eglChooseConfig);
	LOAD(PFNEGLCREATECONTEXTPROC, eglCreateContext);
	LOAD(PFNEGLMAKECURRENTPROC, eglMakeCurrent);
	LOAD(PFNEGLTERMINATEPROC, eglTerminate);
	if (!eglGetPlatformDisplayEXT || !eglInitialize) return STEPSHADE_EGL_NO_DRIVER;

	EGLDisplay display = eglGetPlatformDisplayEXT(platform, native, NULL);
	if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL)) return STEPSHADE_EGL_NO_DRIVER;

	static const EGLint want_config[] = {
		EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
	static const EGLint want_context[] = {
		EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
		EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
	EGLConfig config;
	EGLint configs = 0;
	if (eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(display, want_config, &config, 1, &configs) && configs > 0) {
		EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, want_context);
		if (context != EGL_NO_CONTEXT && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
			return STEPSHADE_EGL_OK;
	}
	eglTerminate(display);
	return STEPSHADE_EGL_NO_CONTEXT;
}

int stepshade_egl_start(int software_only) {
	void *library = dlopen("libEGL.so.1", RTLD_LAZY | RTLD_LOCAL);
	if (!library || !(get_proc = (PFNEGLGETPROCADDRESSPROC)dlsym(library, "eglGetProcAddress")))
		return STEPSHADE_EGL_NO_LIBRARY;

	LOAD(PFNEGLQUERYDEVICESEXTPROC, eglQueryDevicesEXT);
	LOAD(PFNEGLQUERYDEVICESTRINGEXTPROC, eglQueryDeviceStringEXT);
	EGLDeviceEXT devices[MAX_DEVICES];
	EGLint count = 0;
	if (!eglQueryDevicesEXT || !eglQueryDeviceStringEXT || !eglQueryDevicesEXT(MAX_DEVICES, devices, &count))
		count = 0;

	int furthest = STEPSHADE_EGL_NO_DRIVER;
	for (int software = software_only; software <= 1; software++) {
		for (int i = 0; i < count; i++) {
			if (has(eglQueryDeviceStringEXT(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software") != software)
				continue;
			int outcome = start_on(EGL_PLATFORM_DEVICE_EXT, devices[i]);
			if (outcome == STEPSHADE_EGL_OK) return outcome;
			if (outcome > furthest) furthest = outcome;
		}
	}
	int outcome = start_on(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY);
	return outcome == STEPSHADE_EGL_NO_DRIVER ? furthest : outcome;
}

void *stepshade_egl_proc(const char *name) { return (void *)get_proc(name); }

// go-gl calls this one function of libGL, which would make libGL and X11 a condition for
// starting the program at all. With a private forwarder, the linker drops that need.
__attribute__((weak, visibility("hidden"))) void *glXGetProcAddress(const unsigned char *name) {
	void *library = dlopen("libGL.so.1", RTLD_LAZY | RTLD_LOCAL);
	void *(*real)(const unsigned char *) = library ? dlsym(library, "glXGetProcAddress") : NULL;
	return real ? real(name) : NULL;
}
