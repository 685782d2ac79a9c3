package org.jgeoclaw.python.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Fetches a file for Jython, whose own network modules take seconds to load. */
final class Download {
    private static final int MOST_REDIRECTS = 10;
    private static final int PATIENCE_MILLIS = 120_000;

    private Download() {}

    /** Takes a URL, a path, and then the environment's proxy variables as NAME=VALUE. */
    static Message fetch(Message request) {
        Map<String, String> variables = new HashMap<>();
        for (String variable : request.words().subList(3, request.words().size())) {
            String[] halves = variable.split("=", 2);
            variables.put(halves[0].toLowerCase(Locale.ROOT), halves[1]);
        }
        try {
            copy(connect(address(request.word(1)), variables), request.path(2));
            return Message.reply();
        } catch (IOException e) {
            String cause = e instanceof UnknownHostException ? "unknown host " + e.getMessage() : e.getMessage();
            throw new UncheckedIOException(request.word(1) + " cannot be downloaded: " + cause, e);
        }
    }

    private static URI address(String url) {
        return URI.create(url.replace(" ", "%20"));
    }

    /** Opens a connection. Redirects are followed here, because Java does not follow one from http to https. */
    private static URLConnection connect(URI first, Map<String, String> variables) throws IOException {
        URI address = first;
        for (int n = 0; n <= MOST_REDIRECTS; n++) {
            URLConnection connection = address.toURL().openConnection(proxy(address, variables));
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            if (!(connection instanceof HttpURLConnection http)) {
                return connection;
            }
            http.setInstanceFollowRedirects(false);
            http.setRequestProperty("Accept", "*/*");
            int status = http.getResponseCode();
            if (status / 100 == 2) {
                return http;
            }
            String location = http.getHeaderField("Location");
            http.disconnect();
            if (status / 100 != 3 || location == null) {
                throw new IOException("HTTP Error " + status);
            }
            address = address.resolve(address(location));
            if (!address.getScheme().matches("(?i)https?|ftp")) {
                throw new IOException("it is redirected to " + address);
            }
        }
        throw new IOException("it is redirected more than " + MOST_REDIRECTS + " times");
    }

    private static Proxy proxy(URI address, Map<String, String> variables) {
        String setting = variables.getOrDefault(address.getScheme() + "_proxy", "");
        for (String exempt : variables.getOrDefault("no_proxy", "").split("[,\\s]+\\.?|^\\.", -1)) {
            if (exempt.equals("*") || ("." + address.getHost()).endsWith("." + exempt)) {
                return Proxy.NO_PROXY;
            }
        }
        if (setting.isEmpty()) {
            return Proxy.NO_PROXY;
        }
        URI server = URI.create(setting.contains("://") ? setting : "http://" + setting);
        return new Proxy(
                Proxy.Type.HTTP, new InetSocketAddress(server.getHost(), server.getPort() < 0 ? 80 : server.getPort()));
    }

    private static void copy(URLConnection connection, Path file) throws IOException {
        try (InputStream in = connection.getInputStream()) {
            long announced = connection.getContentLengthLong();
            long received = Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            if (announced >= 0 && received != announced) {
                throw new IOException("it ends after " + received + " of " + announced + " bytes");
            }
        }
    }
}
