// Package fastpng writes PNG files several times faster than image/png.
//
// Rendered pictures are mostly smooth, so one filter, Up, serves every row, and no time goes on choosing.
package fastpng

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"

	"github.com/klauspost/compress/zlib"
)

const (
	signature           = "\x89PNG\r\n\x1a\n"
	colorRGB, colorRGBA = 2, 6
	filterUp            = 2
	compression         = 2       // higher levels cost more time than they save space
	maxChunk            = 1 << 30 // the format allows just under 2 GiB
)

// Encode returns the PNG file of an image, with an alpha channel only if it needs one.
func Encode(img *image.RGBA) ([]byte, error) {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	channels, colorType, pack := 4, byte(colorRGBA), straighten
	if img.Opaque() {
		channels, colorType, pack = 3, colorRGB, dropAlpha
	}

	var data bytes.Buffer
	deflater, err := zlib.NewWriterLevel(&data, compression)
	if err != nil {
		return nil, err
	}
	row, above, filtered := make([]byte, channels*width), make([]byte, channels*width), make([]byte, 1+channels*width)
	filtered[0] = filterUp
	for y := range height {
		pack(row, img.Pix[y*img.Stride:][:4*width])
		subtract(filtered[1:], row, above)
		if _, err := deflater.Write(filtered); err != nil {
			return nil, err
		}
		row, above = above, row
	}
	if err := deflater.Close(); err != nil {
		return nil, err
	}

	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(width)), uint32(height))
	file := appendChunk([]byte(signature), "IHDR", append(header, 8, colorType, 0, 0, 0))
	for data.Len() > 0 {
		file = appendChunk(file, "IDAT", data.Next(maxChunk))
	}
	return appendChunk(file, "IEND", nil), nil
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}

func dropAlpha(to, from []byte) {
	for ; len(to) >= 3 && len(from) >= 4; to, from = to[3:], from[4:] {
		to[0], to[1], to[2] = from[0], from[1], from[2]
	}
}

// straighten undoes premultiplication, which PNG does not use.
func straighten(to, from []byte) {
	copy(to, from)
	for ; len(to) >= 4; to = to[4:] {
		if alpha := uint(to[3]); alpha != 0 && alpha != 255 {
			for c := range 3 {
				to[c] = byte(min((uint(to[c])*255+alpha/2)/alpha, 255))
			}
		}
	}
}

// subtract takes b from a byte by byte, eight at a time, keeping borrows within each byte.
func subtract(to, a, b []byte) {
	const high = 0x8080808080808080
	for ; len(to) >= 8; to, a, b = to[8:], a[8:], b[8:] {
		x, y := binary.LittleEndian.Uint64(a), binary.LittleEndian.Uint64(b)
		binary.LittleEndian.PutUint64(to, ((x|high)-(y&^high))^((x^^y)&high))
	}
	for i := range to {
		to[i] = a[i] - b[i]
	}
}
