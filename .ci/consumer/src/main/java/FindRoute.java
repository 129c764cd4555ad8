import dev.navsmith.Navsmith;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import java.nio.file.Path;

/** Opens the example floor, and walks from the yard up to the terrace. */
public class FindRoute {
  public static void main(String[] arguments) {
    Navigator navigator = Navigator.on(Navsmith.open(Path.of(arguments[0])).mesh());
    Route route = navigator.route(new Vec3(15, 0, 2), new Vec3(3, 2, 27));
    if (!route.found()) {
      throw new IllegalStateException("There is no route: " + route);
    }
    System.out.println("Route of " + route.length() + " m");
  }
}
