package org.dueline.study.internal.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;
import org.dueline.model.solver.Parameter;
import org.dueline.model.solver.ParameterValues;

/**
 * A plant's order book, in minutes: due dates at the ends of days, a few products that run often,
 * and a load at which the changeovers decide who is late.
 */
final class OrderBookRecipe extends Recipe {
  private static final Parameter FAMILIES =
      Parameter.integer(
          "families",
          12,
          1,
          500,
          "How many products there are; the k-th is ordered 1 / k as often.");
  private static final Parameter JOBS_PER_DAY =
      Parameter.integer("jobs-per-day", 20, 1, 200, "How many orders are due on a typical day.");
  private static final Parameter LOAD =
      Parameter.real(
          "load", 0.87, 0.1, 2, "The share of the days that the orders fill, before changeovers.");

  /** Two shifts. */
  private static final int DAY = 960;

  private static final int[] WEIGHTS = {1, 1, 1, 1, 1, 1, 2, 2, 2, 5};

  /** The standard deviation of the logarithms of the durations. */
  private static final double SPREAD = 0.6;

  // The share of the orders that wait for material, and how many days ahead it comes at most.
  private static final double RELEASED = 0.3;
  private static final int MOST_DAYS_AHEAD = 3;

  /** What decides the changeovers of a product. */
  private record Product(double shade, int size, boolean allergen) {
    static Product draw(Random random) {
      return new Product(random.nextDouble(), random.nextInt(3), random.nextDouble() < 0.25);
    }

    long minutesTo(Product next) {
      if (allergen && !next.allergen) {
        return 90;
      }
      return size != next.size ? 45 : shade > next.shade ? 35 : shade < next.shade ? 15 : 0;
    }
  }

  OrderBookRecipe() {
    super(
        "order-book",
        "An order book",
        "Orders due at the ends of days of 960 minutes, for products of very unequal demand."
            + " A changeover takes 15 to 90 minutes.",
        List.of(JOBS, FAMILIES, JOBS_PER_DAY, LOAD));
  }

  @Override
  public Instance generate(Map<String, String> given, long seed) {
    ParameterValues values = check(given);
    Random random = random(seed);
    Setups setups = setups(values.integer(FAMILIES), random);
    int days = (values.integer(JOBS) - 1) / values.integer(JOBS_PER_DAY) + 1;
    double[] sizes = new double[values.integer(JOBS)];
    Arrays.setAll(sizes, job -> StrictMath.exp(SPREAD * random.nextGaussian()));
    double minutes = values.real(LOAD) * days * DAY / Arrays.stream(sizes).sum();
    List<Job> jobs = new ArrayList<>();
    for (double size : sizes) {
      long due = DAY * uniform(random, 1, days);
      long ahead = random.nextDouble() < RELEASED ? DAY * uniform(random, 1, MOST_DAYS_AHEAD) : due;
      jobs.add(
          new Job(
              "J" + (jobs.size() + 1),
              Math.max(1, Math.round(minutes * size)),
              OptionalLong.of(due),
              WEIGHTS[random.nextInt(WEIGHTS.length)],
              Math.max(0, due - ahead),
              setups.labels().get(ordered(setups.labels().size(), random))));
    }
    return Instance.builder(jobs).name(planName(values, seed)).unit("min").setups(setups).build();
  }

  /** The line begins set up for one of the products. */
  private static Setups setups(int count, Random random) {
    List<Product> products = Stream.generate(() -> Product.draw(random)).limit(count).toList();
    int current = random.nextInt(count);
    return Setups.of(
        Setups.By.FAMILY,
        IntStream.rangeClosed(1, count).mapToObj(label -> "F" + label).toList(),
        (from, to) ->
            products.get(from == Setups.START ? current : from).minutesTo(products.get(to)));
  }

  /** The product k, counted from 0, in proportion to 1 / (k + 1). */
  private static int ordered(int count, Random random) {
    while (true) {
      int product = random.nextInt(count);
      if (random.nextInt(product + 1) == 0) {
        return product;
      }
    }
  }
}
