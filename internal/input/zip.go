package input

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
)

// zipRoot is the name that ISO 10303-21 gives the main file of an archive.
const zipRoot = "ISO-10303.p21"

// maxZipEntries bounds the time spent looking into entries.
const maxZipEntries = 10_000

// zipEntry picks the entry to read, by its content.
func (u unpacker) zipEntry(ctx context.Context, data []byte) (opener, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		return func() (io.Reader, error) { return firstEntry(data, err) }, nil
	}
	if len(archive.File) > maxZipEntries {
		return nil, fmt.Errorf("the zip archive is past the %w of %d entries", diag.ErrLimit, maxZipEntries)
	}
	var found, packed []*zip.File
	refusal := ForeignError("it is a zip archive with no STEP file in it")
	buffer := make([]byte, headSize)
	for _, entry := range archive.File {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		head, err := zipHead(entry, buffer)
		switch {
		case entry.UncompressedSize64 > uint64(u.limit):
			return nil, fmt.Errorf("once unpacked, %w", ErrTooLarge)
		case err != nil:
			refusal = ForeignError(fmt.Sprintf("it is a zip archive in which %q cannot be read: %v", entry.Name, err))
		case isPacked(head):
			packed = append(packed, entry)
		case u.promising(head):
			found = append(found, entry)
		case zipFormat(entry.Name) != "":
			refusal = ForeignError("it is " + zipFormat(entry.Name))
		}
	}
	if len(found) == 0 {
		found = packed
	}
	for _, entry := range found {
		if len(found) == 1 || strings.EqualFold(entry.Name, zipRoot) {
			return func() (io.Reader, error) { return entry.Open() }, nil
		}
	}
	if len(found) > 1 {
		refusal = ForeignError(fmt.Sprintf("it is a zip archive of %d files to choose from, such as %q and %q; unpack it and open one",
			len(found), found[0].Name, found[1].Name))
	}
	return nil, refusal
}

func zipHead(entry *zip.File, buffer []byte) ([]byte, error) {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return nil, errors.New("it needs a password")
	}
	r, err := entry.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	n, _ := io.ReadFull(r, buffer) // damage is reported if this entry is chosen
	return buffer[:n], nil
}

// zipFormat names the format, based on zip, that has an entry of this name.
func zipFormat(entry string) string {
	switch {
	case path.Ext(entry) == ".model":
		return "a 3MF mesh"
	case entry == "Document.xml":
		return "a FreeCAD document"
	case strings.HasPrefix(entry, "FusionAssetName"):
		return "a Fusion design"
	case strings.HasPrefix(entry, "word/"), strings.HasPrefix(entry, "xl/"), strings.HasPrefix(entry, "ppt/"):
		return "an Office document"
	}
	return ""
}

// firstEntry reads an archive that was cut short, and so has lost the directory at its end.
func firstEntry(data []byte, cause error) (io.Reader, error) {
	const methodAt, nameLengthAt, extraLengthAt, headerSize = 8, 26, 28, 30
	if len(data) < headerSize {
		return nil, cause
	}
	field := func(at int) int { return int(binary.LittleEndian.Uint16(data[at:])) }
	body := bytes.NewReader(data[min(headerSize+field(nameLengthAt)+field(extraLengthAt), len(data)):])
	switch uint16(field(methodAt)) {
	case zip.Store:
		return body, nil
	case zip.Deflate:
		return flate.NewReader(body), nil
	}
	return nil, cause
}
