package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
)

func describeShaderCache() string {
	if off, _ := strconv.ParseBool(os.Getenv("MESA_SHADER_CACHE_DISABLE")); off {
		return "turned off by MESA_SHADER_CACHE_DISABLE, so each run compiles its shaders"
	}
	folder, err := shaderCache()
	if err != nil {
		return err.Error() + "; runs start sooner if MESA_SHADER_CACHE_DIR names a folder to keep"
	}
	return "writable, in " + folder
}

// shaderCache returns the folder under which Mesa keeps compiled shaders, or why it cannot.
func shaderCache() (string, error) {
	if folder := cmp.Or(os.Getenv("MESA_SHADER_CACHE_DIR"), os.Getenv("XDG_CACHE_HOME")); folder != "" {
		return folder, tryCache(folder)
	}
	// Mesa may take the home from the account and not from HOME, so both must do.
	home := os.Getenv("HOME")
	if account, err := user.Current(); err == nil {
		if err := tryCache(filepath.Join(account.HomeDir, ".cache")); err != nil {
			return "", err
		}
		home = cmp.Or(home, account.HomeDir)
	}
	if home == "" {
		return "", errors.New("there is no home folder")
	}
	folder := filepath.Join(home, ".cache")
	return folder, tryCache(folder)
}

func tryCache(folder string) error {
	_ = os.Mkdir(folder, 0o700) // as Mesa would; a failure shows below
	if own := filepath.Join(folder, "mesa_shader_cache"); isFolder(own) {
		folder = own
	}
	file, err := os.CreateTemp(folder, ".stepshade-")
	if err != nil {
		return fmt.Errorf("cannot write in %s (%w)", folder, cmp.Or(errors.Unwrap(err), err))
	}
	return errors.Join(file.Close(), os.Remove(file.Name()))
}
