--- shows-its-mark ---
#starter[Mind the gap.]
// text: Note: Mind the gap.

--- takes-set-rules ---
#set starter(mark: [Tip:])
#starter[Look up.]
--- same as ---
#block[*Tip:* Look up.]

--- can-be-counted ---
#starter[One] #starter[Two]
#context test(counter(starter).final(), (2,))

--- needs-a-body ---
#starter() // error: missing argument
