# The benchmarks' data: a made-up survey d of n rows, with one wild y in a thousand.
set.seed(1)
x <- rnorm(n)
z <- exp(rnorm(n, sd=0.5))
region <- pmin(floor(-log(runif(n)) / 0.6), 4)
y <- 1 + 2 * x + 0.3 * x^2 + 0.5 * z + 0.4 * region + rnorm(n) * (1 + 24 * (runif(n) < 0.001))
d <- data.frame(x=round(x, 5), y=round(y, 5), z=round(z, 5), w=round(runif(n, 0, 100), 3), score=round(rnorm(n, 50, 8)),
  region=factor(region, 0:4, c("north", "east", "south", "west", "centre")),
  grade=factor(pmin(floor(3 * runif(n) + 0.3 * region), 3), 0:3, c("A", "B", "C", "D")),
  sex=factor(runif(n) < 0.5, c(FALSE, TRUE), c("F", "M")))
