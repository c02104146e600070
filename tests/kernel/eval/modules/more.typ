#import "tools.typ": *
#import "tools.typ"
#let double(x) = 2 * x
