// Stands in for the page, so that the server can be tested without Node.js.
