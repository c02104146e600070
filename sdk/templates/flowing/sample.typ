= Results
Some _words_.
