--- serves-its-file ---
#import "/starter/greeting.typ": greeting
#greeting
// text: Hello from a plugin

--- serves-no-other ---
#read("/starter/other.txt") // error: does not exist
