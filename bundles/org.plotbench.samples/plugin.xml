<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- From the R package datasets 4.2.2 (GPL-2 or GPL-3); lung and tobin from survival 3.5-3 (LGPL-2 or later). -->
  <extension point="org.plotbench.io.samples">
    <sample name="airquality" file="data/airquality.csv" title="New York air quality, May to September 1973"
        credit="New York State Department of Conservation and National Weather Service; Chambers, Cleveland, Kleiner and Tukey (1983)"/>
    <sample name="EuStockMarkets" file="data/EuStockMarkets.csv" title="Closing values of four stock indices, 1991 to 1998"
        credit="Erste Bank AG, Vienna"/>
    <sample name="faithful" file="data/faithful.csv" title="Eruptions of Old Faithful and waiting times, in minutes"
        credit="Härdle (1991); Azzalini and Bowman (1990)"/>
    <sample name="HairEyeColor" file="data/HairEyeColor.csv" title="Hair colour, eye colour and sex of 592 students"
        credit="Snee (1974); split by sex by Friendly (1992)"/>
    <sample name="iris" file="data/iris.csv" title="Measurements of 150 iris flowers"
        credit="Anderson (1935); Fisher (1936)"/>
    <sample name="islands" file="data/islands.csv" title="Areas of 48 landmasses, in thousands of square miles"
        credit="The World Almanac and Book of Facts (1975)"/>
    <sample name="lung" file="data/lung.csv" title="Survival of 228 lung cancer patients; status 1 is censored, 2 dead"
        credit="North Central Cancer Treatment Group; Loprinzi and others (1994)"/>
    <sample name="mtcars" file="data/mtcars.csv" title="Fuel use and design of 32 cars"
        credit="Motor Trend (1974); Henderson and Velleman (1981)"/>
    <sample name="phones" file="data/phones.csv" title="Telephones by world region in 1951 and 1961, in thousands"
        credit="AT&amp;T, The World's Telephones (1961)"/>
    <sample name="precip" file="data/precip.csv" title="Yearly precipitation of 70 US cities, in inches"
        credit="Statistical Abstracts of the United States (1975)"/>
    <sample name="states" file="data/states.csv" title="US states by division and region: population, income and area"
        credit="US Bureau of the Census (1977)"/>
    <sample name="swiss" file="data/swiss.csv" title="Fertility and social indicators of 47 Swiss provinces, about 1888"
        credit="Mosteller and Tukey (1977)"/>
    <sample name="Titanic" file="data/Titanic.csv" title="Class, sex, age and survival on the Titanic"
        credit="Dawson (1995), after the British Board of Trade's report"/>
    <sample name="tobin" file="data/tobin.csv" title="Spending of 20 households on durable goods, censored at 0"
        credit="Tobin (1958)"/>
    <sample name="UCBAdmissions" file="data/UCBAdmissions.csv" title="Berkeley graduate admissions, 1973"
        credit="Bickel, Hammel and O'Connell (1975)"/>
    <sample name="warpbreaks" file="data/warpbreaks.csv" title="Yarn breaks on 54 looms"
        credit="Tippett (1950)"/>
  </extension>
</plugin>
