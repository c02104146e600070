settings:
  starter:
    files: [/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf]
