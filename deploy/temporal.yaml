frontend.enableServerVersionCheck: [{ value: false }]
