// libEGL is opened at run time, so that its absence is an error we can explain and the
// commands that draw nothing work without it.

#include <dlfcn.h>
#include <string.h>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "egl_linux.h"

enum { MAX_DEVICES = 32 };

static void *library;
static PFNEGLGETPROCADDRESSPROC get_proc;

// Before EGL 1.5, eglGetProcAddress need not know core functions. Every libEGL exports them.
#define CORE(type, name) type name = (type)dlsym(library, #name)

// An address from eglGetProcAddress proves nothing: call it only if its extension is listed.
#define EXTENSION(type, name) type name = (type)get_proc(#name)

// Matches whole names, since one extension's name may begin another's.
static int has(const char *list, const char *extension) {
	size_t length = strlen(extension);
	for (const char *at = list; at && (at = strstr(at, extension)); at += length)
		if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) return 1;
	return 0;
}

static EGLContext create_context(EGLDisplay display, EGLConfig config) {
	CORE(PFNEGLCREATECONTEXTPROC, eglCreateContext);
	// Unless it is asked to, a driver does not report a reset, and the picture is garbage with no error.
	static const EGLint want[] = {
		EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR, EGL_LOSE_CONTEXT_ON_RESET_KHR,
		EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
		EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
	EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, want);
	return context != EGL_NO_CONTEXT ? context : eglCreateContext(display, config, EGL_NO_CONTEXT, want + 2);
}

static int make_current(EGLDisplay display) {
	CORE(PFNEGLBINDAPIPROC, eglBindAPI);
	CORE(PFNEGLCHOOSECONFIGPROC, eglChooseConfig);
	CORE(PFNEGLQUERYSTRINGPROC, eglQueryString);
	CORE(PFNEGLCREATEPBUFFERSURFACEPROC, eglCreatePbufferSurface);
	CORE(PFNEGLMAKECURRENTPROC, eglMakeCurrent);
	static const EGLint want[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
	EGLConfig config;
	EGLint configs = 0;
	if (!eglBindAPI(EGL_OPENGL_API) || !eglChooseConfig(display, want, &config, 1, &configs) || configs == 0) return 0;
	EGLContext context = create_context(display, config);
	if (context == EGL_NO_CONTEXT) return 0;
	if (has(eglQueryString(display, EGL_EXTENSIONS), "EGL_KHR_surfaceless_context") &&
		eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
		return 1;

	// Pictures go to framebuffer objects, so any surface will do for a driver that wants one.
	static const EGLint one_pixel[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
	EGLSurface surface = eglCreatePbufferSurface(display, config, one_pixel);
	return surface != EGL_NO_SURFACE && eglMakeCurrent(display, surface, surface, context);
}

// Tries one display, and returns how far it got.
static int start_on(EGLenum platform, void *native) {
	EXTENSION(PFNEGLGETPLATFORMDISPLAYEXTPROC, eglGetPlatformDisplayEXT);
	CORE(PFNEGLINITIALIZEPROC, eglInitialize);
	CORE(PFNEGLTERMINATEPROC, eglTerminate);
	EGLDisplay display = eglGetPlatformDisplayEXT(platform, native, NULL);
	if (display == EGL_NO_DISPLAY || !eglInitialize(display, NULL, NULL)) return STEPSHADE_EGL_NO_DRIVER;
	if (make_current(display)) return STEPSHADE_EGL_OK;
	eglTerminate(display); // which frees the context and the surface
	return STEPSHADE_EGL_NO_CONTEXT;
}

// Tries each GPU, and then the software devices.
static int start_on_device(int software_only) {
	EXTENSION(PFNEGLQUERYDEVICESEXTPROC, eglQueryDevicesEXT);
	EXTENSION(PFNEGLQUERYDEVICESTRINGEXTPROC, eglQueryDeviceStringEXT);
	EGLDeviceEXT devices[MAX_DEVICES];
	EGLint count = 0;
	int furthest = STEPSHADE_EGL_NO_DRIVER;
	if (!eglQueryDevicesEXT(MAX_DEVICES, devices, &count)) return furthest;
	for (int software = software_only; software <= 1; software++) {
		for (int i = 0; i < count; i++) {
			if (has(eglQueryDeviceStringEXT(devices[i], EGL_EXTENSIONS), "EGL_MESA_device_software") != software)
				continue;
			int outcome = start_on(EGL_PLATFORM_DEVICE_EXT, devices[i]);
			if (outcome == STEPSHADE_EGL_OK) return outcome;
			if (outcome > furthest) furthest = outcome;
		}
	}
	return furthest;
}

int stepshade_egl_start(int software_only) {
	library = dlopen("libEGL.so.1", RTLD_LAZY | RTLD_LOCAL);
	if (!library || !(get_proc = (PFNEGLGETPROCADDRESSPROC)dlsym(library, "eglGetProcAddress")))
		return STEPSHADE_EGL_NO_LIBRARY;

	CORE(PFNEGLQUERYSTRINGPROC, eglQueryString);
	const char *client = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
	int furthest = STEPSHADE_EGL_NO_DRIVER;
	if (!has(client, "EGL_EXT_platform_base")) return furthest;

	int lists_devices = has(client, "EGL_EXT_device_base") ||
		(has(client, "EGL_EXT_device_enumeration") && has(client, "EGL_EXT_device_query"));
	if (lists_devices && has(client, "EGL_EXT_platform_device")) furthest = start_on_device(software_only);
	if (furthest == STEPSHADE_EGL_OK || !has(client, "EGL_MESA_platform_surfaceless")) return furthest;
	int outcome = start_on(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY);
	return outcome == STEPSHADE_EGL_NO_DRIVER ? furthest : outcome;
}

void *stepshade_egl_proc(const char *name) { return (void *)get_proc(name); }
