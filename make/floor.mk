# Error floors, and the catalogue's measured figures.
.PHONY: floor-check family-chart catalogue

MEASURED := generator/codes/src/main/resources/org/vsldpc/codes/catalogue/measured.txt

floor-check: build ## Compare the floor estimate with plain simulation on nine codes (2 CPU minutes)
	$(JAVA) org.vsldpc.bench.floor.FloorAgreement

family-chart: build ## Redraw docs/images/families.svg: VS, masked VS, Wi-Fi and 5G at equal size (5 CPU minutes)
	$(JAVA) org.vsldpc.bench.floor.FamilyChart docs/images/families.svg generator/bench/src/main/codes/masked-vs-4608.json

catalogue: build ## Measure the lightest words and error rates that 'list' shows (15 CPU minutes; or CODES="NAME...")
	$(JAVA) org.vsldpc.bench.search.CatalogueSurvey $(MEASURED) $(CODES)
