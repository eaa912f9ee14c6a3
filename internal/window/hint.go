package window

const renderHint = "'stepshade render FILE -o picture.png' draws without one"
