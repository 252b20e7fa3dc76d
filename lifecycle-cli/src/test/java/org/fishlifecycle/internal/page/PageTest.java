package org.fishlifecycle.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    @Test
    void textStaysTextInABrowser() throws Exception {
        Path page = Files.writeString(folder.resolve("page.html"), Gallery.html());
        assertThat(Browser.assertLoadsCleanly(page, folder))
                .contains("<h1>&lt;b&gt;x&lt;/b&gt;</h1>", "<td>=1+1</td>")
                .doesNotContainPattern("(?<!=\"[^\"]{0,80})<b>x</b>");
    }

    @Test
    void noTextIsWrittenAsMarkup() {
        assertThat(Gallery.html()).doesNotContain(Gallery.NAME, "NaN", "Infinity", "http:", "https:");
    }

    @Test
    void theBrowserCheckNoticesErrorsAndRequests() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
        try {
            String picture = "http://127.0.0.1:" + server.getAddress().getPort() + "/a.png";
            Path page = Files.writeString(
                    folder.resolve("bad.html"), "<svg><path d='M NaN'/></svg><img src='" + picture + "'>");
            Browser.Visit visit = Browser.visit(page, folder);
            assertThat(visit.console()).isNotEmpty();
            assertThat(visit.requests()).contains(picture);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aJvmWithBrokenFontsWritesTheSamePage() throws Exception {
        Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Path page = folder.resolve("page.html");
        Path loaded = folder.resolve("classes.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xlog:class+load:file=" + loaded,
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-Dsun.awt.fontconfig=" + empty,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Gallery.class.getName(),
                        page.toString())
                .redirectErrorStream(true);
        builder.environment().put("FONTCONFIG_FILE", empty.toString());
        String output = new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(page).as(output).content(StandardCharsets.UTF_8).isEqualTo(Gallery.html());
        if (System.getProperty("os.name").equals("Linux")) {
            assertThat(output).contains("fonts are broken");
        }
        // The font manager is what loads FreeType, and nothing asks for it until the page is done.
        String classes = Files.readString(loaded);
        assertThat(classes.substring(0, classes.indexOf("java.awt.font.FontRenderContext ")))
                .contains(Figure.class.getName())
                .doesNotContain("FontManager");
    }
}
