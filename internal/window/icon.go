//go:build !nowindow

package window

import (
	"bytes"
	_ "embed" // for the icons
	"image"
	"image/png"
)

// The packages install these too.
//go:generate sh -c "for n in 32 48 128 256; do rsvg-convert -w ${DOLLAR}n -o icon/${DOLLAR}n.png ../../assets/desktop/stepshade.svg; done"

var (
	//go:embed icon/32.png
	smallIcon []byte
	//go:embed icon/128.png
	largeIcon []byte
)

// icons returns the sizes for the desktop to choose from.
func icons() (images []image.Image) {
	for _, data := range [][]byte{smallIcon, largeIcon} {
		if img, err := png.Decode(bytes.NewReader(data)); err == nil {
			images = append(images, img)
		}
	}
	return images
}
