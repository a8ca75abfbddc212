//! A static file server for this machine alone.

use std::fs::File;
use std::path::{Component, Path};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

pub fn serve(folder: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port));
    let server = server
        .map_err(|error| anyhow!("cannot listen on port {port} ({error}); choose another with --port"))?;
    eprintln!("Licita is at http://localhost:{port}/ (Ctrl-C stops it)");
    for request in server.incoming_requests() {
        let name = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let path = Path::new(if name.is_empty() { "index.html" } else { name });
        let stays_inside = path.components().all(|part| matches!(part, Component::Normal(_)));
        let file = Some(folder.join(path))
            .filter(|file| stays_inside && file.is_file())
            .and_then(|file| File::open(file).ok());
        let response = match (file, Header::from_bytes("Content-Type", media_type(path))) {
            (Some(file), Ok(header)) => Response::from_file(file).with_header(header).boxed(),
            _ => Response::empty(404).boxed(),
        };
        // A browser that has gone away is no reason to stop.
        let _ = request.respond(response);
    }
    Ok(())
}

fn media_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        Some("webp") => "image/webp",
        _ => "application/octet-stream",
    }
}
