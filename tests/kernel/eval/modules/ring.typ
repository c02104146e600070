#import "ring.typ"
