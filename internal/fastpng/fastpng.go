// Package fastpng writes PNG files several times faster than image/png.
//
// Rendered pictures are mostly smooth, so one filter, Up, serves every row, and no time goes on choosing.
// Bands of rows are compressed on all cores.
package fastpng

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"

	"github.com/klauspost/compress/flate"

	"github.com/stepshade/stepshade/internal/parallel"
)

const (
	signature           = "\x89PNG\r\n\x1a\n"
	colorRGB, colorRGBA = 2, 6
	filterUp            = 2
	compression         = 2 // higher levels cost more time than they save space
	zlibHeader          = "\x78\x5e"
	bandPixels          = 1 << 17
	maxChunk            = 1 << 30 // the format allows just under 2 GiB
)

// Encode returns the PNG file of an image, with an alpha channel only if it needs one.
func Encode(img *image.RGBA) ([]byte, error) {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	channels, colorType, pack := 4, byte(colorRGBA), straighten
	if img.Opaque() {
		channels, colorType, pack = 3, colorRGB, dropAlpha
	}

	// The bands depend on the size alone, so the bytes are the same on any number of cores.
	rows := max(bandPixels/max(width, 1), 1)
	bands := make([]band, max((height+rows-1)/rows, 1))
	err := parallel.For(context.Background(), len(bands), func(p *packer, i int) {
		p.channels, p.pack = channels, pack
		bands[i] = p.deflate(img, i*rows, min((i+1)*rows, height))
	})
	data, sum := bytes.NewBufferString(zlibHeader), adler32.Checksum(nil)
	for _, b := range bands {
		err, sum = cmp.Or(err, b.err), joinChecksums(sum, b.checksum, b.length)
		data.Write(b.deflated)
	}
	if err != nil {
		return nil, err
	}
	data.Write(binary.BigEndian.AppendUint32(nil, sum))

	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(width)), uint32(height))
	file := appendChunk([]byte(signature), "IHDR", append(header, 8, colorType, 0, 0, 0))
	for data.Len() > 0 {
		file = appendChunk(file, "IDAT", data.Next(maxChunk))
	}
	return appendChunk(file, "IEND", nil), nil
}

// band is some rows, deflated so that the next band's bytes can follow.
type band struct {
	deflated []byte
	checksum uint32
	length   int // before deflating
	err      error
}

// packer keeps its buffers from one band to the next.
type packer struct {
	channels int
	pack     func(to, from []byte)
	deflater *flate.Writer
}

func (p *packer) deflate(img *image.RGBA, first, end int) (b band) {
	var out bytes.Buffer
	if p.deflater != nil {
		p.deflater.Reset(&out)
	} else if p.deflater, b.err = flate.NewWriter(&out, compression); b.err != nil {
		return b
	}
	width, sum := img.Rect.Dx(), adler32.New()
	both := io.MultiWriter(p.deflater, sum)
	row, above, filtered := make([]byte, p.channels*width), make([]byte, p.channels*width), make([]byte, 1+p.channels*width)
	filtered[0] = filterUp
	for y := max(first-1, 0); y < end && b.err == nil; y++ {
		if p.pack(row, img.Pix[y*img.Stride:][:4*width]); y >= first {
			subtract(filtered[1:], row, above)
			_, b.err = both.Write(filtered)
		}
		row, above = above, row
	}
	finish := p.deflater.Flush
	if end == img.Rect.Dy() {
		finish = p.deflater.Close
	}
	err := cmp.Or(b.err, finish())
	return band{out.Bytes(), sum.Sum32(), (end - first) * len(filtered), err}
}

// joinChecksums returns the Adler-32 of two texts end to end. Its low half is 1 plus the sum of the
// bytes, and its high half the sum of the low half after each byte.
func joinChecksums(first, second uint32, secondLength int) uint32 {
	const modulus = 65521
	carried := uint64(first&0xffff) + modulus - 1
	low := (carried + uint64(second&0xffff)) % modulus
	high := (uint64(first>>16) + uint64(second>>16) + carried*uint64(secondLength)) % modulus
	return uint32(high<<16 | low)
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
