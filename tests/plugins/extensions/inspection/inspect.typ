--- gives-its-argument-back ---
#test(quoin.inspect((1, "a")).len(), 2) // warning: inspected: (1, "a")
