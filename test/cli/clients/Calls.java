import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Calls each URL with both of Java's clients, and prints what came back. */
public class Calls {
  public static void main(String[] urls) throws Exception {
    System.out.println("own " + System.getProperty("own"));
    var client = HttpClient.newHttpClient();
    for (var url : urls) {
      var uri = URI.create(url);
      try (var body = uri.toURL().openStream()) {
        System.out.println("HttpURLConnection " + new String(body.readAllBytes()));
      }
      var response = client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
      System.out.println(response.version() + " " + response.body());
    }
    // Java would otherwise wait for the client's thread for a while.
    Runtime.getRuntime().halt(0);
  }
}
